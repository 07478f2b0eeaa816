// The built site, served on loopback and opened in Chromium.
import { chromium } from 'playwright-core';
import { buildSite } from '../../book/site/build.ts';
import { serve } from '../../book/site/serve.ts';
import { findTool, scratchFolder } from './tools.js';

const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export async function openSite() {
  const folder = scratchFolder();
  buildSite('.', folder);
  const browser = await chromium.launch({ executablePath: findTool('chromium'), args });
  const server = await serve(folder, 0);
  const close = () => Promise.all([browser.close(), server.close()]);
  return { browser, folder, address: server.address, close };
}

/** Replaces the program in the playground's editor, as by pasting. */
export async function enterProgram(page, text) {
  await page.locator('#editor .cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** Waits until the playground has nothing left to compile. */
export const settled = (page) => page.locator('body[data-state=ready]').waitFor();
