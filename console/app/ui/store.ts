import { useSyncExternalStore } from 'react';

/** A list that code outside React adds to, and one component renders. */
export function createList<Item>() {
  let items: (Item & { id: number })[] = [];
  let lastId = 0;
  const listeners = new Set<() => void>();
  const replace = (next: typeof items) => {
    items = next;
    listeners.forEach((listener) => listener());
  };
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  return {
    /** Returns a function that takes the item out again. */
    add(item: Item) {
      const id = ++lastId;
      replace([...items, { ...item, id }]);
      return () => replace(items.filter((each) => each.id !== id));
    },
    clear: () => replace([]),
    useItems: () => useSyncExternalStore(subscribe, () => items),
  };
}
