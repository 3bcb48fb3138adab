import type { Answer, ExpectedSite } from './build-site.ts';
import type { Outcome } from './our-answers.ts';

const PLATFORM = 'accounts.change_user';
const MISSPELT = 'orders.veiw_order';

interface Case {
  asked: Answer;
  /** Undefined for a visitor. */
  user: ExpectedSite['users'][number] | undefined;
  site: ExpectedSite;
  /** The answer to another question, after the departures before this one. */
  answerTo: (changes: Partial<Answer>) => Outcome;
}

/** Turns Django's answer into ours. It sees Django's answers and flags, and nothing of ours. */
type Departure = (answer: Outcome, about: Case) => Outcome;

function either(a: Outcome, b: Outcome): Outcome {
  return Array.isArray(a) && Array.isArray(b) ? [...new Set([...a, ...b])].toSorted() : a || b;
}

function withoutPlatform(answer: Outcome, { permission }: Answer): Outcome {
  if (permission === PLATFORM) return false;
  return Array.isArray(answer) ? answer.filter((name) => name !== PLATFORM) : answer;
}

export const DEPARTURES: Record<string, Departure> = {
  'a tenant-wide permission covers every object': (answer, { asked, site, answerTo }) => {
    if (asked.object === null) return answer;
    const assigned = (permission: string | null) =>
      answerTo({ question: 'has_perm', permission, object: null });
    if (asked.question === 'has_perm') return either(answer, assigned(asked.permission));
    const [model] = Object.entries(site.objects).find(([, ids]) => ids.includes(asked.object!))!;
    return either(answer, site.permissions[model]!.filter(assigned));
  },

  'an inactive user lists nothing': (answer, { asked, user }) =>
    asked.question === 'get_objects_for_user' && user?.isActive === false ? [] : answer,

  'what visitors may do, signed-in users may too': (answer, { user, answerTo }) =>
    user?.isActive ? either(answer, answerTo({ user: null })) : answer,

  'platform permissions cannot be assigned': (answer, { asked, user }) =>
    user?.isSuperuser ? answer : withoutPlatform(answer, asked),

  "an imported superuser becomes a tenant's admin": (answer, { asked, user }) =>
    user?.isSuperuser ? withoutPlatform(answer, asked) : answer,

  'an unknown permission is an error': (answer, { asked }) =>
    asked.permission === MISSPELT ? 'error' : answer,
};

const keyOf = ({ question, user, permission, object }: Answer) =>
  `${question} ${user} ${permission} ${object}`;

/** Django's answers, in their order, after the named departures. */
export function departed(site: ExpectedSite, names: string[]): Outcome[] {
  const places = new Map(site.answers.map((asked, place) => [keyOf(asked), place]));
  const users = new Map<string | null, Case['user']>(site.users.map((user) => [user.email, user]));
  return names.reduce<Outcome[]>(
    (before, name) =>
      site.answers.map((asked, place) =>
        DEPARTURES[name]!(before[place]!, {
          asked,
          user: users.get(asked.user),
          site,
          answerTo: (changes) => before[places.get(keyOf({ ...asked, ...changes }))!]!,
        }),
      ),
    site.answers.map(({ answer }) => answer),
  );
}
