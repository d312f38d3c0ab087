import { checkFileSize, type NamedFile } from '../../worker/protocol.ts';
import { reportFailure, useWorkspace } from '../workspace/store.ts';
import { changeFiles, changeSettings } from '../workspace/changes.ts';

/** For file inputs. A .json file may be an AOP request. */
export const TEMPLATE_ENDINGS = '.docx,.docm,.dotx,.dotm,.rtf,.md,.markdown,.html,.htm,.txt,.csv';
export const PROJECT_ENDINGS = '.galley,.json';
export const FONT_ENDINGS = '.ttf,.otf,.ttc,.otc,.woff';

export type FileKind = 'template' | 'picture' | 'font' | 'pdf' | 'other';

export function kindOfFile(name: string): FileKind {
  if (/\.(png|jpe?g|gif|bmp|tiff?|svg|webp|hei[cf])$/i.test(name)) return 'picture';
  if (/\.([ot]t[fc]|woff2?)$/i.test(name)) return 'font';
  if (/\.pdf$/i.test(name)) return 'pdf';
  return /\.(do[ct][xm]|md|markdown|html?|txt|csv)$/i.test(name) ? 'template' : 'other';
}

export function givesPages(name: string): boolean {
  return /\.(pdf|docx)$/i.test(name) || kindOfFile(name) === 'picture';
}

export async function readFile(file: File): Promise<NamedFile> {
  checkFileSize(file.name, file.size);
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Error(`${file.name} can't be read. If it is a folder, choose the files in it.`, {
      cause: error,
    });
  }
}

function without(names: string[]): NamedFile[] {
  const lowerCase = names.map((name) => name.toLowerCase());
  return (
    useWorkspace
      .getState()
      .project?.files.filter(({ name }) => !lowerCase.includes(name.toLowerCase())) ?? []
  );
}

/** A file takes the place of one with the same name. */
export async function addFiles(chosen: File[]): Promise<void> {
  try {
    const added = await Promise.all(chosen.map(readFile));
    const files = [...without(added.map(({ name }) => name)), ...added];
    changeFiles(files.sort((a, b) => a.name.localeCompare(b.name)));
    useWorkspace.setState({ sideTab: 'files' });
  } catch (error) {
    reportFailure(error);
  }
}

export function removeFile(name: string): void {
  changeFiles(without([name]));
  const settings = useWorkspace.getState().project?.settings;
  for (const setting of ['prependFiles', 'appendFiles'] as const) {
    if (!settings?.[setting]?.includes(name)) continue;
    const rest = settings[setting].filter((other) => other !== name);
    changeSettings({ [setting]: rest.length > 0 ? rest : undefined });
  }
}
