import { expect, test } from 'vitest';
import { FORBIDDEN, hours, idsOf, NOT_FOUND, type Person, useWorld } from '../apps/access/world.ts';
import * as op from '../support/generated/operations.ts';

const world = useWorld();
const organizer = { groups: ['Organizers'] };
const create = (by: Person, name = 'Summit', slug?: string) =>
  by.ask(op.EventsCreateDocument, { name, slug });
const appoint = (by: Person, eventId: string, { id }: Person, role: string) =>
  by.ask(op.EventsAssignRoleDocument, { eventId, userId: id, role });

test("anyone may list a tenant's events, by way of Everyone", async () => {
  const { admin, visitor, event, group } = await world.tenant();
  const id = await event({ slug: 'summit' });
  await (await world.tenant()).event();
  expect(idsOf(await visitor.ask(op.EventsPageDocument))).toEqual([id]);
  expect(await visitor.ask(op.EventsMineDocument, { id })).toMatchObject({
    myRoles: [],
    myPermissions: ['events.view_event'],
  });
  expect(await world.server.visitor().refusal(op.EventsPageDocument)).toMatchObject({
    code: 'TENANT_REQUIRED',
  });
  await admin.unassign(group('Everyone'), 'events.view_event');
  expect(await visitor.ask(op.EventsPageDocument)).toMatchObject(FORBIDDEN);
  expect(await visitor.ask(op.EventsBySlugDocument, { slug: 'summit' })).toMatchObject(NOT_FOUND);
});

test("the creator is the event's Admin; a Delegate may do nothing more than before", async () => {
  const { ann, bob } = await world.tenant({ ann: organizer, bob: {} });
  expect(await create(bob)).toMatchObject(FORBIDDEN);
  const { id, myRoles } = await create(ann);
  await appoint(ann, id, bob, 'Delegate');
  expect(myRoles).toEqual(['Admin']);
  expect((await ann.ask(op.EventsMineDocument, { id })).myPermissions).toEqual(
    [
      'add_event',
      'add_users',
      'change_event',
      'change_registration',
      'change_submission',
      'view_event',
      'view_registration_admin',
    ].map((name) => `events.${name}`),
  );
  expect(await bob.ask(op.EventsMineDocument, { id })).toMatchObject({
    myRoles: ['Delegate'],
    myPermissions: ['events.view_event'],
  });

  const manage = async (by: Person) => [
    await by.ask(op.EventsUpdateDocument, { id }),
    await by.ask(op.EventsRegistrationDocument, { id, open: true, notes: 'Forty seats.' }),
    await by.ask(op.EventsSubmissionsDocument, { id, open: true }),
    await by.ask(op.EventsNotesDocument, { id }),
    await by.ask(op.EventsDeleteDocument, { id }),
  ];
  expect(await manage(bob)).toMatchObject(Array(5).fill(FORBIDDEN));
  expect(await manage(ann)).toMatchObject([
    { name: 'Renamed' },
    { registrationOpen: true },
    { submissionsOpen: true },
    { registrationNotes: 'Forty seats.' },
    FORBIDDEN,
  ]);
});

test('add_users assigns roles on that event alone, though another has its name', async () => {
  const { ann, bob, cat } = await world.tenant({ ann: organizer, bob: organizer, cat: {} });
  const [hers, his] = [await create(ann), await create(bob)];
  expect(hers.slug).not.toBe(his.slug);
  expect(await appoint(ann, his.id, cat, 'Delegate')).toMatchObject({
    ...FORBIDDEN,
    perm: 'events.add_users',
  });
  expect(await ann.giveRole(cat.subject, 'Delegate', his.id)).toMatchObject(FORBIDDEN);
  expect(await appoint(ann, hers.id, cat, 'Admin')).toBe(true);
  expect(await appoint(ann, hers.id, cat, 'Admin')).toBe(false);
  expect((await cat.ask(op.EventsMineDocument, { id: hers.id })).canAssignRoles).toEqual({
    allowed: true,
    conditional: true,
  });
  expect(await cat.ask(op.EventsUpdateDocument, { id: his.id })).toMatchObject(FORBIDDEN);

  expect(
    await cat.ask(op.EventsRemoveRoleDocument, { eventId: hers.id, userId: ann.id, role: 'Admin' }),
  ).toBe(true);
  expect(await ann.ask(op.EventsUpdateDocument, { id: hers.id })).toMatchObject(FORBIDDEN);
});

test('roles are listed on one event and across all, until they expire or the event goes', async () => {
  const { admin, ann, group, event, rowsIn } = await world.tenant({ ann: organizer });
  const [{ id: own }, other] = [await create(ann), await event()];
  await admin.giveRole(group('Organizers'), 'Delegate', own);
  await admin.giveRole(ann.subject, 'Delegate', other, hours(1));
  await admin.giveRole(admin.subject, 'Admin', other);
  const role = (name: string, id: string) => ({ role: name, event: { id } });
  expect((await ann.ask(op.EventsMineDocument, { id: own })).myRoles).toEqual([
    'Admin',
    'Delegate',
  ]);
  expect(await ann.ask(op.EventsMyRolesDocument)).toEqual({
    totalCount: 3,
    nodes: [role('Delegate', other), role('Delegate', own), role('Admin', own)],
  });
  world.now = hours(1);
  await admin.ask(op.EventsDeleteDocument, { id: own });
  expect(await ann.ask(op.EventsMyRolesDocument)).toEqual({ totalCount: 0, nodes: [] });
  expect(await rowsIn('events_event_role')).not.toContainEqual(
    expect.objectContaining({ object_id: own }),
  );
});

test('a role on an event that its holder may not read is not shown', async () => {
  const { admin, ann, group } = await world.tenant({ ann: organizer });
  await create(ann);
  await admin.unassign(group('Everyone'), 'events.view_event');
  expect(await ann.ask(op.EventsMyRolesDocument)).toEqual({ totalCount: 0, nodes: [] });
});

test('roles and permissions cost as many statements for many events as for one', async () => {
  const { ann } = await world.tenant({ ann: organizer });
  await Promise.all([create(ann), create(ann), create(ann)]);
  const cost = (first: number) =>
    world.server.statementsOf(() => ann.data(op.EventsPageDocument, { first }));
  expect((await cost(3)).length).toBe((await cost(1)).length);
});

test('an event is addressed by a slug, which is unique in its tenant only', async () => {
  const [{ admin, visitor }, other] = [await world.tenant(), await world.tenant()];
  const { id } = await create(admin, 'Summit', 'summit');
  expect(await create(other.admin, 'Summit', 'summit')).toMatchObject({ slug: 'summit' });
  expect(await visitor.ask(op.EventsBySlugDocument, { slug: 'summit' })).toEqual({
    id,
    name: 'Summit',
  });
  expect(await create(admin, 'Other', 'summit')).toMatchObject({ invariant: 'event_slug_taken' });
  for (const slug of ['Summit', 'a\0', '', 'a'.repeat(81)]) {
    expect(await visitor.ask(op.EventsBySlugDocument, { slug })).toMatchObject(NOT_FOUND);
    expect(await create(admin, 'Other', slug)).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'slug',
    });
  }
  expect((await create(admin, 'Café Über!')).slug).toMatch(/^cafe-uber-[0-9a-f]{8}$/);
  expect((await create(admin, '日本')).slug).toMatch(/^[0-9a-f]{8}$/);
  expect(await admin.ask(op.EventsUpdateDocument, { id, name: null })).toMatchObject({
    field: 'name',
  });
});
