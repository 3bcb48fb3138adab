import { policy } from 'gatewright';
import { MyThing } from './models.ts';

export const owned = policy(MyThing).require(
  'not_owner',
  'Only its owner can change this.',
  ({ actor }) => ({ owner: actor.id }),
);
