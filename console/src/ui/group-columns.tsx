import { type ReactNode, useSyncExternalStore } from 'react';
import { Filter, useFilters } from './filters.tsx';

const phone = matchMedia('(max-width: 640px)');

function subscribe(listener: () => void): () => void {
  phone.addEventListener('change', listener);
  return () => phone.removeEventListener('change', listener);
}

/** A grid has a column for each group. A phone has room for one, and gets a list to choose it from. */
export function useGroupColumns<Group extends { readonly name: string }>(
  groups: readonly Group[],
): [readonly Group[], ReactNode] {
  const filters = useFilters();
  if (!useSyncExternalStore(subscribe, () => phone.matches)) return [groups, null];
  // Everyone holds next to nothing, and would make a blank first impression.
  const offered = groups.toSorted((a, b) => +(a.name === 'Everyone') - +(b.name === 'Everyone'));
  const index = offered.findIndex(({ name }) => name === filters.get('column'));
  const chooser = (
    <div className="toolbar">
      <Filter
        name="column"
        label="Group"
        options={offered.map(({ name }) => [name, `Group: ${name}`])}
        keepsPage
      />
    </div>
  );
  return [offered.slice(Math.max(index, 0)).slice(0, 1), chooser];
}
