/**
 * Keeps a program and its settings in the part of an address after `#`, which no server sees.
 * People store these links, so version 1 must always open: a new form needs a new version.
 */

export interface Linked {
  readonly source: string;
  readonly input: string;
  readonly flags: string;
  readonly pass?: string;
  /** The example that the program is, if it has not been edited. */
  readonly example?: string;
}

export class BadLink extends Error {}

type Files = ReadonlyMap<string, string>;

/** A few bytes can inflate to gigabytes. */
const longestText = 1 << 20;

/** Zlib's format ends with a checksum, so a link that was cut short cannot pass for a whole one. */
async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function inflated(base64: string): Promise<string> {
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > longestText) throw new BadLink('This link holds more than 1 MiB of text.');
  }
  return text;
}

async function unpacked(base64: string | null): Promise<string | undefined> {
  if (base64 === null) return undefined;
  return inflated(base64).catch((thrown) => {
    if (thrown instanceof BadLink) throw thrown;
    throw new BadLink('This link is damaged: it may have been cut short when it was copied.');
  });
}

export function exampleNamed(example: string, files: Files): Omit<Linked, 'flags'> {
  const source = files.get(`${example}.cor`);
  if (source === undefined) throw new BadLink(`The book has no example called '${example}'.`);
  return { example, source, input: files.get(`${example}.in`) ?? '' };
}

/** The source goes in even for an example, which a later book may change. */
export async function writeLink({ source, input, flags, pass, example }: Linked): Promise<string> {
  return `#${new URLSearchParams({
    v: '1',
    ...(example && { example }),
    ...(pass && { pass }),
    flags,
    ...(input && { input: await packed(input) }),
    source: await packed(source),
  })}`;
}

/** Throws `BadLink`. */
export async function readLink(hash: string, files: Files): Promise<Linked> {
  const query = new URLSearchParams(hash.replace(/^#/, ''));
  const [version, example] = [query.get('v'), query.get('example') ?? undefined];
  if (!version) throw new BadLink('This link is damaged: it has no version.');
  if (version !== '1') {
    throw new BadLink(`This link is of version ${version}, and this playground reads version 1.`);
  }
  const settings = { flags: query.get('flags') ?? '', pass: query.get('pass') ?? undefined };
  const [source, input] = [await unpacked(query.get('source')), await unpacked(query.get('input'))];
  if (source !== undefined) {
    const isExample = files.get(`${example}.cor`) === source;
    return { ...settings, source, input: input ?? '', example: isExample ? example : undefined };
  }
  if (example === undefined) throw new BadLink('This link is damaged: it holds no program.');
  return { ...settings, ...exampleNamed(example, files), ...(input && { input }) };
}
