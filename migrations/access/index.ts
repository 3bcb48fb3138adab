import initial from './20261221060200_access_initial.ts';
import nestingAndRoles from './20261224060000_access_nesting_and_roles.ts';
import trees from './20261224060100_access_trees.ts';
import keys from './20261224091500_access_keys.ts';
import guests from './20261224094320_access_guests.ts';
import erasure from './20261224094500_access_erasure.ts';
import entriesAbout from './20261224102600_access_entries_about.ts';
import enter from './20261224110000_access_enter.ts';

export const migrations = [
  initial,
  nestingAndRoles,
  trees,
  keys,
  guests,
  erasure,
  entriesAbout,
  enter,
];
