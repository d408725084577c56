import { htmlOf } from '../contract/html';
import { render, type Language, type Text } from '../contract/language';
import { pace } from '../tasks/slices';
import { RELEASED_HOLDS, RESULT, ROW_SAYS } from './hold-columns';
import { factsOfRecord, FORMER_COURSES, FORMER_POSTS, HISTORY, ROW_NOTE, textsOf, type CleanupRecord } from './record';

const STYLE = `
  @page { size: A4 landscape; margin: 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif } }
  body { font: 8.5pt/1.35 system-ui, sans-serif; color: #000; margin: 0 }
  h1 { font-size: 15pt; margin: 0 0 3mm }
  dl { display: grid; grid-template-columns: max-content 1fr; gap: 1mm 6mm; margin: 0 0 6mm; font-size: 9.5pt }
  dt, small { color: #555; font-size: inherit } dd { margin: 0; overflow-wrap: anywhere }
  table { width: 100%; border-collapse: collapse; table-layout: fixed }
  th, td { text-align: left; vertical-align: top; padding: 1.2mm 3mm 1.2mm 0; border-bottom: 0.2mm solid #bbb; overflow-wrap: anywhere }
  th { border-color: #000 } tr { break-inside: avoid }`;

/** The record as a page to be printed. It runs no script and loads nothing. */
export async function recordPage(record: CleanupRecord, language: Language): Promise<string> {
  const say = (text: Text): string => render(text, language);
  const lines = (...texts: string[]): string => htmlOf(texts.filter(Boolean).join('\n'));
  const labelled = (label: Text, text: string): string => text && `${say(label)}: ${text}`;
  const { info } = record;
  const hasFile = record.rows.some(({ origin }) => origin);
  const title = htmlOf(`${say(['Record of a clean-up', 'Protokoll einer Bereinigung'])}: ${info.name}`);
  const facts = factsOfRecord(record, language).slice(1);
  for (const [at, { subject, text }] of info.templates.entries())
    facts.push([`${say(['Warning', 'Warnung'])}, Text ${at + 1}`, [subject, text.replace(/\s+/g, ' ')]]);
  // As CSS escapes, so that the name stays text in the footer's style.
  const footer = [...info.name].map((char) => `\\${char.codePointAt(0)!.toString(16)} `).join('');
  const columns: [Text, number][] = [
    [hasFile ? ['Row', 'Zeile'] : ['No.', 'Nr.'], 4],
    ...(hasFile ? [[ROW_SAYS, 16] as [Text, number]] : []),
    [['Person', 'Person'], 17],
    [RESULT, 16],
    [['Reasons and notes', 'Gründe und Notizen'], 21],
    [HISTORY, hasFile ? 26 : 42],
  ];
  const body: string[] = [];
  for (const row of record.rows) {
    const texts = textsOf(row, record, language);
    const former = [labelled(FORMER_POSTS, texts.posts.join('; ')), labelled(FORMER_COURSES, texts.courses.join('; '))];
    const cells = [
      texts.number,
      ...(hasFile ? [lines(texts.says)] : []),
      row.person
        ? `${lines(row.person.formattedName)}<br><small>${lines(row.person.username, row.person.email)}</small>`
        : '',
      `<b>${lines(texts.state)}</b><br>${lines(texts.explanation)}`,
      lines(
        texts.review,
        texts.holds,
        labelled(RELEASED_HOLDS, texts.released),
        texts.causes,
        labelled(ROW_NOTE, row.note),
      ),
      `${lines(...texts.history)}<br><small>${lines(...former)}</small>`,
    ];
    body.push(`<tr><td>${cells.join('<td>')}`);
    await pace();
  }
  return `<!doctype html><html lang="${language}"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE} @page { @bottom-left { content: "${footer}"; font: 8pt sans-serif } }</style><h1>${title}</h1>
<dl>${facts.map(([heading, texts]) => (texts.join('') ? `<dt>${lines(heading)}<dd>${lines(...texts)}` : '')).join('')}</dl>
<table><thead><tr>${columns.map(([heading, width]) => `<th style="width:${width}%">${lines(say(heading))}`).join('')}
<tbody>${body.join('')}</table>`;
}
