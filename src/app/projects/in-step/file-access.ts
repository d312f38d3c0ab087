/** The File System Access API, which TypeScript doesn't declare since only Chromium has it. */
import { TEMPLATE_ENDINGS } from '../files.ts';

declare global {
  interface Window {
    showOpenFilePicker?: (options: {
      id: string;
      types: { description: string; accept: Record<string, string[]> }[];
    }) => Promise<FileSystemFileHandle[]>;
  }
  interface FileSystemFileHandle {
    requestPermission(options: { mode: 'read' }): Promise<PermissionState>;
  }
}

export function canWatchFiles(): boolean {
  return window.showOpenFilePicker !== undefined;
}

/** Nothing if the user cancels. */
export async function pickTemplate(): Promise<FileSystemFileHandle | undefined> {
  const accept = { 'application/x-template': TEMPLATE_ENDINGS.split(',') };
  const types = [{ description: 'Templates', accept }];
  try {
    return (await window.showOpenFilePicker?.({ id: 'template', types }))?.[0];
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return undefined;
    throw error;
  }
}
