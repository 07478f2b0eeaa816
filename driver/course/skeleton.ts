/** Writes the start of a pass, for a student to finish. */
import type { Form } from '../../passes/framework/language.ts';
import type { AnyPass } from '../../passes/framework/pass.ts';

function shape({ kind, fields }: Form): string {
  const parts = Object.entries(fields).map(([name, field]) => {
    if (field.holds === 'data') return name;
    return `${name}: ${field.sort}${{ one: '', optional: '?', list: '[]' }[field.holds]}`;
  });
  return `${kind} { ${parts.join(', ')} }`;
}

function casesFor({ name, from, to }: AnyPass): string[] {
  const sorts = new Set([...to.forms.values()].map(({ sort }) => sort));
  const changed = [...from.forms.values()].filter(
    (form) => sorts.has(form.sort) && to.forms.get(form.kind) !== form,
  );
  const cases = changed.flatMap((form) => [
    `  // ${shape(form)}`,
    `  ${form.kind}: (node, { make, fresh }) => {`,
    `    throw new Error('${form.kind} is still to be written');`,
    '  },',
  ]);
  const advice = [
    '  // Add a case for each form that should change, such as',
    '  //   Form: (node, { make, fresh }) => node,',
    "  // It is given the node once the node's children have been rewritten.",
  ];
  return [
    `export default definePass('${name}', ${from.name}, ${to.name}, (program, context) => ({`,
    ...cases,
    ...advice,
    '}));',
  ];
}

function bodyFor(pass: AnyPass, source: string): [definer: string, ...lines: string[]] {
  const { name, from, to } = pass;
  if (source.includes('defineCheck(')) {
    const advice =
      '  // Look with `collect` or `walk`. Report with `context.error` or `context.warning`.';
    return [
      'collect, defineCheck, walk',
      `export default defineCheck('${name}', ${from.name}, (program, context) => {`,
      advice,
      '});',
    ];
  }
  if (source.includes('definePass(')) return ['definePass', ...casesFor(pass)];
  const stub =
    from === to ? '  return program;' : `  throw new Error('${name} is still to be written');`;
  return [
    'defineTranslation',
    `export default defineTranslation('${name}', ${from.name}, ${to.name}, (program, context) => {`,
    stub,
    '});',
  ];
}

/**
 * `source` is that of the compiler's own pass. Only its header, which sets the task, is given away.
 */
export function skeleton(pass: AnyPass, source: string): string {
  const { name, from, to } = pass;
  const added = [...to.forms.values()].filter((form) => from.forms.get(form.kind) !== form);
  const [definer, ...body] = bodyFor(pass, source);
  return [
    '/**',
    ` * Your task is to write the pass ${name}, from ${from.name} to ${to.name}.`,
    ' *',
    source
      .slice(0, source.indexOf('*/'))
      .replace(/^\/\*\*\n?/, '')
      .trimEnd(),
    ' *',
    ...(added.length > 0
      ? [' * The forms that the output adds:', ...added.map((form) => ` *   ${shape(form)}`), ' *']
      : []),
    ` * See your output:  coral66 --replace-pass ${name}=THIS-FILE ` +
      `--dump-after=${name} PROGRAM.cor`,
    ` * Get your marks:   coral66 grade ${name} THIS-FILE`,
    ' */',
    `import { ${[definer, ...new Set([from.name, to.name])].join(', ')} } from 'coral66/pass';`,
    '',
    ...body,
    '',
  ].join('\n');
}
