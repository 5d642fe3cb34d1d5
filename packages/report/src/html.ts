import { createHash } from 'node:crypto';
import { escapeXml } from '@hydroflex/common/escape';
import type { Content, Frame, RunPage } from '@hydroflex/viewer';
import { SCRIPT, STYLE } from '@hydroflex/viewer/bundle';
import { Packr } from 'msgpackr';

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#0072b2" d="M8 0l4.5 7.5a5.4 5.4 0 1 1-9 0z"/></svg>',
)}`;

const packer = new Packr({ useRecords: false, moreTypes: true, variableMapSize: true });

export const pack = (data: Content | RunPage | Frame): Buffer => packer.pack(data);

const dataElement = (id: string, data: Content | Frame): string =>
  `<script type="application/octet-stream" id="${id}">${pack(data).toString('base64')}</script>\n`;

/** The content security policy allows only the page's own script, and no network access unless the page is served. */
function policyOf({ served }: Content): string {
  const hash = createHash('sha256').update(SCRIPT).digest('base64');
  const connections = served ? "; connect-src 'self' ws://127.0.0.1:* ws://localhost:*" : '';
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:${connections}`;
}

/** A whole page in one file. */
export function pageHtml(content: Content, frames: Iterable<Frame> = []): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyOf(content)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(content.page.title)} · hydroflex</title>
<link rel="icon" href="${ICON}">
<style>${STYLE}</style>
</head>
<body>
<main><noscript>This page needs JavaScript. Save it, and open it in a browser.</noscript></main>
${dataElement('content', content)}${Array.from(frames, (frame, index) => dataElement(`frame-${index}`, frame)).join('')}<script>${SCRIPT}</script>
</body>
</html>
`;
}
