// An OpenID provider, made with oidc-provider, whose own development pages take any login and password.
// Usage: node openid-provider.js PORT CLIENT_SECRET REDIRECT_ADDRESS
import Provider from 'oidc-provider';

const [port, secret, redirect] = process.argv.slice(2);

new Provider(`http://127.0.0.1:${port}`, {
  clients: [{ client_id: 'bailiwick', client_secret: secret, redirect_uris: [redirect] }],
  claims: { email: ['email'], profile: ['preferred_username', 'given_name', 'family_name', 'groups'] },
  pkce: { required: () => true },
  findAccount: (_, sub) => ({
    accountId: sub,
    claims: () => ({ sub, email: sub, preferred_username: sub, given_name: 'Sample', family_name: 'Person', groups: ['staff'] }),
  }),
}).listen(Number(port), '127.0.0.1');
