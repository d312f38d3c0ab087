import type { editor } from 'monaco-editor/editor';
import { useTheme, type Theme } from '../shell/theme.ts';

/** Monaco wants six or eight hex digits, and the build shortens those that it can. */
function token(name: string): string {
  const colour = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  return colour.length <= 5 ? colour.replace(/[\da-f]/gi, '$&$&') : colour;
}

function themeData(theme: Theme): editor.IStandaloneThemeData {
  const rule = (scope: string, name: string): editor.ITokenThemeRule => ({
    token: scope,
    foreground: token(name),
  });
  return {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: token('text'), background: token('surface') },
      rule('string.key', 'code-name'),
      rule('string.value', 'code-literal'),
      rule('number.json', 'code-function'),
      rule('keyword.json', 'code-function'),
      rule('keyword.sql', 'code-section'),
      rule('keyword.block.sql', 'code-section'),
      rule('keyword.choice.sql', 'code-section'),
      rule('operator.sql', 'code-section'),
      rule('predefined.sql', 'code-function'),
      rule('number.sql', 'code-function'),
      rule('string.sql', 'code-literal'),
      rule('comment', 'text-muted'),
      rule('delimiter', 'text-muted'),
      rule('tag', 'text-muted'),
      rule('metatag', 'text-muted'),
      rule('attribute.name', 'text-muted'),
      rule('keyword.table', 'text-muted'),
      { token: 'keyword.md', fontStyle: 'bold' },
      { token: 'strong', fontStyle: 'bold' },
      { token: 'emphasis', fontStyle: 'italic' },
    ],
    colors: {
      'editor.background': token('surface'),
      'editor.foreground': token('text'),
      'editor.lineHighlightBackground': token('current-line'),
      'editor.lineHighlightBorder': '#00000000',
      'editorLineNumber.foreground': token('text-faint'),
      'editorLineNumber.activeForeground': token('text'),
      'editorIndentGuide.background1': token('border'),
      'editorError.foreground': token('error'),
      'editorWarning.foreground': token('warning'),
      'editorWidget.background': token('surface-raised'),
      'editorWidget.border': token('border-strong'),
      'editorSuggestWidget.selectedBackground': token('accent-fill'),
      'editorSuggestWidget.selectedForeground': token('on-accent'),
      'editorHint.foreground': token('text-faint'),
      focusBorder: token('accent'),
    },
  };
}

/** Gives Monaco the app's colours, now and whenever they change. */
export function followTheme(api: typeof editor): void {
  function apply({ theme }: { theme: Theme }): void {
    api.defineTheme('galley', themeData(theme));
    api.setTheme('galley');
  }
  apply(useTheme.getState());
  useTheme.subscribe(apply);
}
