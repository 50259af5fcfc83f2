// A SAML identity provider, made with samlify, that says whatever a test orders. Usage: node saml-provider.js PORT
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import samlify from 'samlify';

const entityID = 'urn:example:samlify';
const { redirect } = samlify.Constants.namespace.binding;
// The one document that it reads is the request of the server under test.
samlify.setSchemaValidator({ validate: async () => true });

const provider = (signers, more) =>
  samlify.IdentityProvider({
    entityID,
    signingCert: signers.map((signer) => readFileSync(signer.File, 'utf8')),
    privateKey: readFileSync(signers[0].KeyFile, 'utf8'),
    singleSignOnService: [{ Binding: redirect, Location: `http://127.0.0.1:${process.argv[2]}/sso` }],
    singleLogoutService: [{ Binding: redirect, Location: `http://127.0.0.1:${process.argv[2]}/slo` }],
    ...more,
  });

const attribute = ([name, values]) =>
  `<saml:Attribute Name="${name}">${values.map((value) => `<saml:AttributeValue>${value}</saml:AttributeValue>`).join('')}</saml:Attribute>`;

// respond answers the request in an address. Tags replace values of samlify's template, and Sign is "assertion", "response" or "nothing".
async function respond({ Signer, Metadata, Address, Sign, SHA1, Encrypt, AgeSeconds, Tags, Attributes }) {
  const encryptCert = readFileSync(Signer.File, 'utf8').replace(/-----[^-]+-----|\s/g, '');
  const key = `<KeyDescriptor use="encryption"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data>
    <X509Certificate>${encryptCert}</X509Certificate></X509Data></KeyInfo></KeyDescriptor>`;
  let metadata = Sign === 'response' ? Metadata.replace('WantAssertionsSigned="true"', '') : Metadata;
  if (Encrypt) metadata = metadata.replace('<NameIDFormat>', key + '$&');
  const sp = samlify.ServiceProvider({ metadata });
  const idp = provider([Signer], {
    isAssertionEncrypted: Encrypt,
    requestSignatureAlgorithm: samlify.Constants.algorithms.signature[SHA1 ? 'RSA_SHA1' : 'RSA_SHA256'],
  });
  const request = await idp.parseLoginRequest(sp, 'redirect', { query: Object.fromEntries(new URL(Address).searchParams) });
  const at = (seconds) => new Date(Date.now() + (seconds - AgeSeconds) * 1000).toISOString();
  const acs = sp.entityMeta.getAssertionConsumerService('post');
  const tags = {
    ID: '_' + randomUUID(),
    AssertionID: '_' + randomUUID(),
    Issuer: entityID,
    Destination: acs,
    SubjectRecipient: acs,
    Audience: sp.entityMeta.getEntityID(),
    InResponseTo: request.extract.request.id,
    StatusCode: samlify.Constants.StatusCode.Success,
    IssueInstant: at(0),
    ConditionsNotBefore: at(0),
    ConditionsNotOnOrAfter: at(300),
    SubjectConfirmationDataNotOnOrAfter: at(300),
    NameID: 'sample',
    NameIDFormat: samlify.Constants.namespace.format.persistent,
    AuthnStatement: `<saml:AuthnStatement AuthnInstant="${at(0)}"><saml:AuthnContext><saml:AuthnContextClassRef>
      urn:oasis:names:tc:SAML:2.0:ac:classes:Password</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement>`,
    AttributeStatement: Attributes ? `<saml:AttributeStatement>${Object.entries(Attributes).map(attribute).join('')}</saml:AttributeStatement>` : '',
    ...Tags,
  };
  const context = samlify.SamlLib.defaultLoginResponseTemplate.context.replace(/\{(\w+)\}/g, (_, tag) => tags[tag]).replaceAll(' InResponseTo=""', '');
  if (Sign === 'nothing') return context;
  const response = await idp.createLoginResponse(sp, request, 'post', {}, () => ({ id: tags.ID, context }));
  return Buffer.from(response.context, 'base64').toString();
}

createServer(async (request, response) => {
  try {
    const order = await json(request);
    response.end(request.url === '/metadata' ? provider(order).getMetadata() : await respond(order));
  } catch (error) {
    response.writeHead(500).end(String(error.stack ?? error));
  }
}).listen(Number(process.argv[2]), '127.0.0.1');
