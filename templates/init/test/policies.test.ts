import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { judgePolicy } from 'gatewright/testing';
import { listed } from '../apps/library/policies.ts';
import config from '../gatewright.config.ts';

test("my_team_book lists a book only for its team's members", () => {
  const actor = { id: randomUUID(), permissions: ['library.my_team_book'] };
  const judge = (members: string[]) =>
    judgePolicy(config, listed, { actor, resource: { team: { members } } });

  assert.equal(judge([actor.id]).allowed, true);
  assert.equal(judge([randomUUID()]).reason, 'hidden');
});
