import type { Analysis } from '../analyze/analyze.js';
import { describePreparation } from '../prepare/index.js';
import { Html, html } from './html.js';
import { ligandFigures } from './ligands.js';
import { embedPanels } from './panels.js';
import { backboneShiftTable } from './shift-table.js';
import { REPORT_STYLE } from './style.js';

const SHOWN_AT_FIRST = 12;

function list(lines: readonly string[]): Html {
  const items = lines.map((line) => html`<li>${line}</li>`);
  const rest = items.splice(SHOWN_AT_FIRST);
  return html`<ul>
      ${items}
    </ul>
    ${
      rest.length > 0 &&
      html`<details>
        <summary>${rest.length} more</summary>
        <ul>
          ${rest}
        </ul>
      </details>`
    }`;
}

function summary({ systems, ligands, shifts, warnings }: Analysis): Html {
  const chains = systems[0].chains();
  const figures: [string, number][] = [
    ['Chains', chains.length],
    ['Residues', chains.reduce((sum, chain) => sum + chain.countResidues(), 0)],
    ['Atoms', systems[0].countAtoms()],
    ['Ligands', ligands.length],
    ['Shifts', shifts.size],
    ['Warnings', warnings.length],
  ];
  return html`<dl>
    ${figures.map(
      ([name, count]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${count.toLocaleString('en')}</dd>
        </div>`,
    )}
  </dl>`;
}

/** The report as one page that loads nothing. `hsqc` is the spectrum as `plotSpectrum` draws it. */
export async function renderReport(analysis: Analysis, hsqc: string, script?: string): Promise<string> {
  const { name, systems, preparation, ligands, shifts, skipped, warnings } = analysis;
  const ensemble = systems.length > 1 && ` They are means over ${systems.length} models.`;
  const panels = script === undefined ? undefined : await embedPanels(analysis, script);
  const policy = `default-src 'none'; style-src 'unsafe-inline'${panels?.policy ?? ''}`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${new Html(policy)}" />
        <title>${name} · BALL report</title>
        ${new Html(`<style>${REPORT_STYLE}</style>`)}
      </head>
      <body>
        <h1>${name}</h1>
        <p class="muted">${systems[0].title}</p>
        ${summary(analysis)} ${panels && html`<div id="panels"></div>`}
        <h2>Repairs</h2>
        ${systems.length > 1 && html`<p class="muted">The repairs listed are those of the first of ${systems.length} records.</p>`}
        ${list(describePreparation({ ...preparation, ligands: [...ligands] }))}
        ${
          skipped.length > 0 &&
          html`<h2>Skipped</h2>
            ${list(skipped)}`
        }
        ${
          ligands.length > 0 &&
          html`<h2>Ligands</h2>
            ${await ligandFigures(ligands)}`
        }
        ${
          shifts.size > 0 &&
          html`<section class="still">
              <h2>Spectrum</h2>
              <div class="spectrum">${new Html(hsqc)}</div>
            </section>
            <h2>Backbone shifts</h2>
            <p class="muted">Predicted, in ppm; shifts.csv adds the side chains and the uncertainties.${ensemble}</p>
            ${backboneShiftTable(shifts)}`
        }
        <h2>Warnings</h2>
        ${warnings.length > 0 ? list(warnings.map((warning) => warning.message)) : html`<p>None.</p>`}
        <footer>Written by BALL for TypeScript, with prepared.cif, ligands.sdf, shifts.csv and hsqc.svg.</footer>
        ${panels?.scripts}
      </body>
    </html>`.text;
}
