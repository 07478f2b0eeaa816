/** Reads the libraries that `ar` makes: a signature, then each member after a header in text. */
import { alignUp } from './bytes.ts';
import type { Archive, ObjectFile } from './object.ts';
import { BadObject, readObject } from './read-object.ts';

const SIGNATURE = '!<arch>\n';
const HEADER_SIZE = 60;
/** A name, 32 characters of date, owner and mode, then the size. */
const HEADER = /^(.{16}).{32}(\d+) *`\n$/;

function text(file: Uint8Array, offset: number, size: number): string {
  return new TextDecoder().decode(file.subarray(offset, offset + size));
}

function readArchive(file: Uint8Array, name: string): Archive {
  const members: ObjectFile[] = [];
  let longNames = '';
  for (let offset = SIGNATURE.length; offset < file.length; ) {
    const header = HEADER.exec(text(file, offset, HEADER_SIZE));
    const start = offset + HEADER_SIZE;
    const size = Number(header?.[2]);
    if (!header || start + size > file.length) {
      throw new BadObject(`${name}: the archive is damaged at byte ${offset}`);
    }
    // "/" is an index of symbols, "//" holds the long names, and "/12" points into those.
    const title = header[1].trimEnd();
    if (title === '//') longNames = text(file, start, size);
    else if (title !== '/') {
      const full = title.startsWith('/') ? longNames.slice(Number(title.slice(1))) : title;
      const member = `${name}(${full.split('/', 1)[0]})`;
      members.push(readObject(file.subarray(start, start + size), member));
    }
    offset = alignUp(start + size, 2);
  }
  return { members };
}

/** Reads either kind of file that the linker takes. Throws `BadObject`. */
export function readObjectOrArchive(file: Uint8Array, name: string): ObjectFile | Archive {
  const isArchive = text(file, 0, SIGNATURE.length) === SIGNATURE;
  return isArchive ? readArchive(file, name) : readObject(file, name);
}
