/** The look of Markdown, text and CSV: in the preview, and in HTML made from Markdown. */
export const proseStyle = `
main { box-sizing: border-box; max-width: 794px; margin: 0 auto; padding: 56px 64px; background: #fff;
  color: #1f2630; font: 15px/1.6 system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
  overflow-wrap: break-word; }
main > :first-child { margin-top: 0; }
h1, h2, h3, h4 { margin: 1.6em 0 0.5em; line-height: 1.25; color: #14202e; }
h1 { font-size: 1.9em; letter-spacing: -0.015em; }
h2 { font-size: 1.3em; }
h3 { font-size: 1.05em; }
a { color: #1f5fbf; }
img { max-width: 100%; }
hr { margin: 2em 0; border: 0; border-top: 1px solid #d9dee5; }
blockquote { margin: 1.2em 0; padding: 0.1em 1.1em; border-left: 3px solid #9db4d1; background: #f4f7fb; }
code, pre { font: 0.9em/1.5 ui-monospace, Consolas, "Liberation Mono", monospace; }
pre { padding: 12px 16px; background: #f4f5f7; white-space: pre-wrap; }
pre code { font-size: inherit; }
pre.plain { margin: 0; padding: 0; background: none; }
table { width: 100%; margin: 1.2em 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 7px 10px; border-bottom: 1px solid #e1e5ea; text-align: left; vertical-align: top; }
th { border-bottom: 2px solid #14202e; font-size: 0.9em; }
table.sheet td { border: 1px solid #d9dee5; font-size: 0.9em; white-space: pre-wrap; }
@media (max-width: 600px) { main { padding: 24px 20px; } }
`;
