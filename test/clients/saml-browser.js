// Opens addresses in Chromium, fills in SimpleSAMLphp's form where it shows, and prints where each ends and who is signed in.
// Usage: node saml-browser.js CHROMIUM SERVER USERNAME PASSWORD ADDRESS...
import { chromium } from 'playwright-core';

const [executablePath, server, username, password, ...addresses] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
const ends = [];
try {
  for (const address of addresses) {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(address);
    await page.fill('[name=username]', username);
    await page.fill('[name=password]', password);
    await page.press('[name=password]', 'Enter');
    await page.waitForURL((url) => url.origin === server);
    const answer = await page.request.post(server + '/graphql', { data: { query: '{viewer{user{login}}}' } });
    ends.push({ path: new URL(page.url()).pathname, user: (await answer.json()).data.viewer.user });
  }
} finally {
  await browser.close();
}
console.log(JSON.stringify(ends));
