/** The one error for using what the profile has switched off. */
import type { Context } from '../framework/context.ts';
import type { Extension } from '../framework/profile.ts';
import type { Span } from '../framework/span.ts';

export function needExtension(key: Extension, what: string, span: Span, context: Context): void {
  const { profile } = context.settings;
  if (span.file.builtIn || profile.extensions.includes(key)) return;
  context.error(span, `${what} is an extension, which is off in the ${profile.name} profile`, {
    hint: `use --profile=extended, or --set ${key}=on`,
    section: 'D.1.2',
  });
}

/** The part of a name that counts. */
export const significant = (name: string, { settings }: Context): string =>
  settings.profile.significant === '12' ? name.slice(0, 12) : name;
