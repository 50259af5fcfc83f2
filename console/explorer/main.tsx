import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import { createRoot } from 'react-dom/client';

const firstQuery = `# Put in a password, press the run button
# and choose SignIn. A cookie keeps the
# session. The book on the left opens the
# schema's documentation.

mutation SignIn {
  signIn(input: {
    login: "admin", password: "", cookie: true
  }) {
    viewer { user { login } }
  }
}

query Users {
  users {
    totalCount
    nodes { id login groups { name } viewerCan }
  }
}
`;

const fetcher: GraphiQLProps['fetcher'] = async (operation, options) => {
  const headers = { 'content-type': 'application/json', ...options?.headers };
  const reply = await fetch('../graphql', { method: 'POST', headers, body: JSON.stringify(operation) });
  return (await reply.json()) as Record<string, unknown>;
};

// Queries typed here hold passwords, so they must not outlive the page in localStorage.
const remembered = new Map<string, string>();
const storage: NonNullable<GraphiQLProps['storage']> = {
  getItem: (key) => remembered.get(key) ?? null,
  setItem: (key, value) => void remembered.set(key, value),
  removeItem: (key) => void remembered.delete(key),
  clear: () => {
    remembered.clear();
  },
  get length() {
    return remembered.size;
  },
};

const container = document.getElementById('explorer');
if (container) {
  createRoot(container).render(
    <GraphiQL fetcher={fetcher} defaultQuery={firstQuery} storage={storage}>
      <GraphiQL.Logo>Bailiwick</GraphiQL.Logo>
    </GraphiQL>,
  );
}
