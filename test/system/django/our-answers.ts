import type { Client } from '../../support/client.ts';
import type { Answer, ExpectedSite } from './build-site.ts';
import { fieldFor, MODELS } from './target/gatewright.config.ts';

export type Outcome = Answer['answer'] | 'error';

const REFUSALS = ['FORBIDDEN', 'UNAUTHENTICATED'];

/** Puts one user's questions to the server. A refusal is a no; any other failure is an error. */
export async function ask(client: Client, site: ExpectedSite, questions: Answer[]) {
  const known = Object.values(site.permissions).flat();
  const others = questions.flatMap(({ permission: perm }) =>
    perm === null || known.includes(perm) ? [] : perm,
  );
  const selections = MODELS.map(({ name, noun }) => {
    const perms = site.permissions[name]!;
    const checks = perms.map(fieldFor).join(' ');
    const lists = perms.map(
      (perm) => `with_${fieldFor(perm)}: ${noun}sWith(perm: "${perm}") { id }`,
    );
    return `{ ${checks} ${lists.join(' ')} objects: ${noun}s { id held ${checks} } }`;
  });
  const general = `{ all ${others.map((perm) => `${fieldFor(perm)}: has(perm: "${perm}")`).join(' ')} }`;
  const responses = await Promise.all([general, ...selections].map((text) => client.send(text)));
  if (responses.some(({ data }) => !data)) throw new Error(JSON.stringify(responses));

  const data = Object.assign({}, ...responses.map((response) => response.data));
  const objects = responses.flatMap((response) => response.data.objects ?? []);
  const failed = responses
    .flatMap(({ errors = [] }) => errors)
    .filter(({ extensions }) => !REFUSALS.includes(extensions.code))
    .map(({ path }) => path!.at(-1));
  const read = <T>(parent: any, field: string, refused: T): T | 'error' =>
    failed.includes(field) ? 'error' : (parent?.[field] ?? refused);
  // Django has no name for the permissions of our own apps, nor for share_<model>.
  const shared = (held: string[] | 'error') =>
    held === 'error' ? held : held.filter((perm) => [...known, ...others].includes(perm));

  return questions.map(({ question, permission, object }): Outcome => {
    const parent = object ? objects.find(({ id }) => id === object) : data;
    if (question === 'has_perm') return read(parent, fieldFor(permission!), false);
    if (question === 'get_all_permissions') return shared(read(parent, 'all', []));
    if (question === 'get_perms') return shared(read(parent, 'held', []));
    const rows = read<{ id: string }[]>(parent, `with_${fieldFor(permission!)}`, []);
    return rows === 'error' ? rows : rows.map(({ id }) => id).toSorted();
  });
}
