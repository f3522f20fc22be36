// Writes the entry point's types as one file. The options that come from schemas are spelt out in it, so that a user's
// editor shows plain lists, and no type of ours but these is published.
import fs from 'node:fs';
import ts from 'typescript';

const ENTRY = 'lib/index.ts';
const OUTPUT = 'dist/lib/index.d.ts';

const { config } = ts.readConfigFile('tsconfig.json', (file) => ts.sys.readFile(file)) as { config: object };
const program = ts.createProgram([ENTRY], ts.parseJsonConfigFileContent(config, ts.sys, '.').options);
const checker = program.getTypeChecker();

function spell(type: ts.Type): string {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
}

function spellOptions(type: ts.Type): string {
  const members = checker.getPropertiesOfType(type).map((member) => {
    const [value, comment] = [checker.getTypeOfSymbol(member), member.getDocumentationComment(checker)];
    const note = comment.length > 0 ? `  /** ${ts.displayPartsToString(comment)} */\n` : '';
    return `${note}  ${member.name}?: ${spell(checker.getNonNullableType(value))};\n`;
  });
  return `{\n${members.join('')}${type.getStringIndexType() ? '  [setting: string]: unknown;\n' : ''}}`;
}

function flatten(source: ts.SourceFile): string {
  const parts = source.statements.map((statement) => {
    if (ts.isImportDeclaration(statement)) return '';
    if (!ts.isTypeAliasDeclaration(statement)) return statement.getFullText();
    const type = checker.getTypeAtLocation(statement);
    const head = source.text.slice(statement.pos, statement.type.getStart());
    return `${head}${type.isUnion() ? spell(type) : spellOptions(type)};`;
  });
  return parts.join('');
}

const source = program.getSourceFile(ENTRY);
if (!source) throw new Error(`${ENTRY} is missing`);
fs.writeFileSync(OUTPUT, ts.transpileDeclaration(flatten(source), {}).outputText);
