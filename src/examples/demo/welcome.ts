import { type Account, ACCOUNTS, PASSWORD, POSTS } from './accounts.ts';

export function welcome(url: string): string {
  const accounts = Object.entries<Account>(ACCOUNTS).map(([email, account]) => {
    const places = (['acme', 'globex'] as const).flatMap((slug) =>
      account[slug] ? `${slug}: ${account[slug].join(', ') || 'Members'}` : [],
    );
    return `  ${email.padEnd(28)}${places.join('; ') || 'superuser'}`;
  });
  return `
Demo accounts, all with the password ${PASSWORD}:
${accounts.join('\n')}

Open ${url} and paste:

  mutation { login(email: "author@acme.test", password: "${PASSWORD}") { token } }

Add the header "Authorization: Bearer <token>", and see the layers refuse:

  { post(id: "${POSTS.globex}") { title } }  # NOT_FOUND
  mutation { publishPost(id: "${POSTS.emptyDraft}") { status } }  # FORBIDDEN
  mutation { updatePost(id: "${POSTS.othersPublished}", input: {title: "Mine"}) { title } }  # POLICY_DENIED

As editor@acme.test, that same publishPost is INVARIANT_VIOLATED: the post has no section.
`;
}
