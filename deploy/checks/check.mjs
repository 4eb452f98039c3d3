// node check.mjs FILE...: checks dashboards (JSON) and built manifests (YAML) against their makers'
// schemas. Each becomes a TypeScript literal of its type, so a misspelt field is an error too.
// Strimzi's kinds have no such types; DeployFilesIT checks them against Strimzi's own models.
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import ts from 'typescript';
import {parseAllDocuments} from 'yaml';

const MODELS = {
  'keda.sh': '@kubernetes-models/keda',
  'monitoring.coreos.com': '@kubernetes-models/prometheus-operator',
  'postgresql.cnpg.io': '@kubernetes-models/cloudnative-pg',
};
const GRAFANA = '@grafana/schema/dist/types';

const literal = (type, value) => `((_: ${type}) => 0)(${JSON.stringify(value, null, 1)});`;

async function manifest(object) {
  const {apiVersion, kind} = object;
  const from = `${MODELS[apiVersion.split('/')[0]] ?? 'kubernetes-models'}/${apiVersion}/${kind}`;
  const models = await import(from);
  // Kustomize wraps long Base64, which Kubernetes allows and the schema's format does not.
  for (const key of kind === 'Secret' ? Object.keys(object.data) : []) {
    object.data[key] = object.data[key].replaceAll('\n', '');
  }
  new models[kind](object).validate();
  return literal(`import('${from}').I${kind}`, object);
}

function dashboard(board) {
  const parts = board.panels.flatMap((panel) => {
    const types = `import('${GRAFANA}/raw/composable/${panel.type}/panelcfg/x/types.gen')`;
    const custom = panel.fieldConfig.defaults.custom;
    return [
      literal(`Json<Partial<${types}.Options>>`, panel.options),
      custom ? literal(`Json<${types}.FieldConfig>`, custom) : '',
    ];
  });
  return [literal(`Json<import('@grafana/schema').Dashboard>`, board), ...parts].join('\n');
}

// JSON spells an enum's member as its value.
const lines = [
  'type Json<T> = unknown extends T ? T : T extends string ? `${T}` : T extends number ? number',
  '  : T extends object ? {[K in keyof T]: Json<T[K]>} : T;',
];
for (const file of process.argv.slice(2)) {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.json')) {
    lines.push(dashboard(JSON.parse(text)));
  } else {
    const objects = parseAllDocuments(text).map((document) => document.toJS());
    const typed = objects.filter((object) => !object.apiVersion.startsWith('kafka.strimzi.io/'));
    lines.push(...(await Promise.all(typed.map(manifest))));
  }
}

const source = fileURLToPath(new URL(`node_modules/check-${process.pid}.ts`, import.meta.url));
writeFileSync(source, lines.join('\n'));
const program = ts.createProgram([source], {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: {[`${GRAFANA}/*`]: [fileURLToPath(new URL(`node_modules/${GRAFANA}/*`, import.meta.url))]},
});
const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(source));
rmSync(source);
errors.forEach((error) => console.error(ts.flattenDiagnosticMessageText(error.messageText, '\n')));
process.exit(errors.length ? 1 : 0);
