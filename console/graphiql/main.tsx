import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import { createRoot } from 'react-dom/client';
import './page.css';

const endpoint = new URL('../../graphql', document.baseURI);
const tenant = new URLSearchParams(location.search).get('tenant');

const fetcher: GraphiQLProps['fetcher'] = async (body, options) => {
  const headers = new Headers(options?.headers as Record<string, string> | undefined);
  headers.set('content-type', 'application/json');
  if (tenant && !headers.has('x-tenant')) headers.set('x-tenant', tenant);
  return (await fetch(endpoint, { method: 'POST', headers, body: JSON.stringify(body) })).json();
};

const defaultQuery = `# Requests carry the console's login, if there is one. To be someone else, or to
# name a tenant, set "Authorization": "Bearer <token>" or "X-Tenant" under Headers.

{
  me {
    email
    tenant {
      slug
    }
    permissions
  }
}
`;

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL fetcher={fetcher} defaultQuery={defaultQuery} />,
);
