import { expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { join } from 'node:path';
import { password } from './server';

export const desktop = { width: 1280, height: 800 };
export const phone = { width: 375, height: 720 };

type Role = Parameters<Page['getByRole']>[0];

/** A page object that finds elements by role and accessible name, as a screen reader does. */
export class Visitor {
  /** Console errors, warnings and uncaught exceptions. A test fails unless it is empty at the end. */
  readonly errors: string[] = [];

  constructor(readonly page: Page) {
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && this.errors.push(`${page.url()}: ${message.text()}`));
    page.on('pageerror', (error) => this.errors.push(`${page.url()}: ${error.message}`));
  }

  /** The dialog on top, or else the whole page. */
  get topLayer() {
    return this.page.locator('body, [role=dialog]:visible').last();
  }

  find = (role: Role, name: string | RegExp) => this.topLayer.getByRole(role, { name, exact: true });
  field = (name: string) => this.find('textbox', name);
  sees = (text: string | RegExp) => expect(this.topLayer.getByText(text).first()).toBeVisible();
  isAt = (title: string | RegExp) => expect(this.page.getByRole('heading', { level: 1 })).toHaveText(title);

  /** Waits until nothing is loading. */
  async waitForIdle() {
    await this.page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('[aria-busy=true]'));
  }

  async open(address: string) {
    await this.page.goto(address);
    await this.waitForIdle();
  }

  /** Navigates on the client, which is quicker than loading the page. */
  async navigate(address: string) {
    await this.page.evaluate(async (to) => {
      history.pushState(null, '', to);
      await new Promise((resolve) => setTimeout(resolve));
    }, address);
    await this.waitForIdle();
  }

  async fill(values: Record<string, string>) {
    for (const [name, value] of Object.entries(values)) await this.field(name).fill(value);
  }

  async press(name: string | RegExp, role: Role = 'button') {
    await this.find(role, name).first().click();
    await this.waitForIdle();
  }

  follow = (name: string) => this.press(name, 'link');

  async chooseFromMenu(item: string, menu = 'Actions') {
    await this.press(menu);
    await this.press(item, 'menuitem');
  }

  async choose(name: string, label: string) {
    await this.find('combobox', name).selectOption({ label });
    await this.waitForIdle();
  }

  /** Searches in a picker, and takes the first match. */
  async pick(name: string, text: string) {
    await this.find('combobox', name).fill(text);
    await this.waitForIdle();
    await this.page.getByRole('listbox').getByRole('option', { name: text }).first().click();
    await this.waitForIdle();
  }

  /** Audits the open dialog, sends it, and expects it to close. */
  async submit(verb: string) {
    await this.audit();
    const dialog = await this.topLayer.elementHandle();
    await this.press(verb);
    await expect.poll(() => dialog.evaluate((element) => element.isConnected && element.textContent)).toBe(false);
  }

  /** Holds back the answers to an operation, as a slow network does, until the returned function is called. */
  async holdBack(operation: string) {
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.route('/graphql', async (route) => {
      if (route.request().postData()?.includes(` ${operation}(`)) await released;
      await route.fallback();
    });
    return release;
  }

  /** Gives the browser a device that makes and uses passkeys. */
  async addAuthenticator() {
    const browser = await this.page.context().newCDPSession(this.page);
    await browser.send('WebAuthn.enable');
    await browser.send('WebAuthn.addVirtualAuthenticator', {
      options: { protocol: 'ctap2', transport: 'internal', hasResidentKey: true, hasUserVerification: true, isUserVerified: true },
    });
  }

  /** Has an operation ask for a fresh sign-in. A real server's clock cannot be advanced, so its first refusal is mocked. */
  async refuseOnceAsStale(operation: string) {
    let refused = false;
    await this.page.route('/graphql', (route) => {
      if (refused || !route.request().postData()?.includes(`mutation ${operation}`)) return route.fallback();
      refused = true;
      return route.fulfill({ json: { errors: [{ message: 'Sign in again.', extensions: { code: 'FORBIDDEN', rule: 'FRESH_SIGN_IN' } }] } });
    });
  }

  /** Double-clicks as slowly as a person may: the second click comes once `between` has happened, wherever that leaves the pointer. */
  async doubleClick(target: Locator, between: () => Promise<unknown>) {
    await target.click();
    await between();
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
    await this.waitForIdle();
  }

  row = (text: string) => this.topLayer.getByRole('listitem').filter({ hasText: text });

  async signIn(login: string, secret = password) {
    await this.fill({ 'Login or e-mail': login, Password: secret });
    await this.press('Sign in');
  }

  /** Opens a URL, and signs in there. */
  async signInAt(login: string, address = '/') {
    await this.open(address);
    await this.signIn(login);
    await expect(this.page.getByRole('banner')).toBeVisible();
    await this.waitForIdle();
  }

  async signOut() {
    await this.page.getByRole('banner').getByRole('button').last().click();
    await this.find('menuitem', 'Sign out').click();
    await this.isAt('Sign in');
  }

  /** Checks the page or top dialog for axe violations, clipped labels and horizontal overflow. */
  async audit() {
    const { page } = this;
    await this.waitForIdle();
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    const problems = await page.evaluate(async () => {
      const part = [...document.querySelectorAll('[role=dialog]')].findLast((each) => each.checkVisibility()) ?? document;
      const { violations } = await (Reflect.get(window, 'axe') as typeof axe).run(part, { resultTypes: ['violations'], preload: false });
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary ?? ''}`),
      );
      for (const label of part.querySelectorAll('.mantine-Badge-label, .mantine-Button-label')) {
        if (label.scrollWidth > label.clientWidth + 1) found.push(`“${label.textContent}” is cut short.`);
      }
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth > clientWidth ? [...found, `It is ${scrollWidth} wide, on a screen of ${clientWidth}.`] : found;
    });
    expect.soft(problems, page.url()).toEqual([]);
    await this.saveScreenshots();
  }

  /** With TEST_SCREENSHOTS, saves a screenshot at both widths into that folder. */
  private async saveScreenshots() {
    const { page } = this;
    const folder = process.env.TEST_SCREENSHOTS;
    if (!folder) return;
    const [dialog] = (await page.locator('[role=dialog]:visible h2').allTextContents()).slice(-1);
    const [who] = await page.locator('header [aria-haspopup]').allTextContents();
    const name = [
      who ?? 'Visitor',
      new URL(page.url()).pathname,
      dialog ?? (await page.locator('h1:visible').textContent()),
      Date.now(),
    ].join(' ');
    const size = page.viewportSize() ?? desktop;
    for (const each of [desktop, phone]) {
      await page.setViewportSize(each);
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: join(folder, String(each.width), `${name.replace(/\W+/g, '-')}.png`), fullPage: !dialog });
    }
    await page.setViewportSize(size);
  }
}
