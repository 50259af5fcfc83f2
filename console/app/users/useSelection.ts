import { useState } from 'react';

interface Selectable {
  id: string;
  displayName: string;
}

/** The ticked rows, as names by id. It never holds anybody who is not on the screen, and starts anew with each `view`. */
export function useSelection(rows: Selectable[], view: string) {
  const [ticked, setTicked] = useState({ view, ids: new Set<string>() });
  const clear = () => setTicked({ view, ids: new Set() });
  if (ticked.view !== view) clear();
  const selected = new Map(rows.filter(({ id }) => ticked.ids.has(id)).map(({ id, displayName }) => [id, displayName]));
  const select = (users: Selectable[], on: boolean) => {
    const ids = new Set(selected.keys());
    for (const { id } of users) {
      if (on) ids.add(id);
      else ids.delete(id);
    }
    setTicked({ view, ids });
  };
  return { selected, select, clear };
}
