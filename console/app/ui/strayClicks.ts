import { useDebouncedValue } from '@mantine/hooks';
import { createContext } from 'react';

// A click can land on something that was not there when the user aimed: the next row, or a dialog's button.

/** Drops the second half of a double click if the first half has put another control under the pointer. */
export function ignoreStrayDoubleClicks() {
  let first: Element | null = null;
  const check = (event: MouseEvent) => {
    const control = event.target instanceof Element ? event.target.closest('a, button, input, label, summary') : null;
    if (event.detail === 1) first = control;
    if (event.detail < 2 || !control || control === first) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', check, { capture: true });
}

/** About the time that a person needs to notice a change, and hold a click back. */
const reactionMilliseconds = 500;

/** Whether the rows of the enclosing list have just moved. Their actions then ignore clicks. */
export const RowsMovedContext = createContext(false);

export function useRowsMoved(rowKeys: unknown[]) {
  const order = JSON.stringify(rowKeys);
  const [settled] = useDebouncedValue(order, reactionMilliseconds);
  return settled !== order;
}
