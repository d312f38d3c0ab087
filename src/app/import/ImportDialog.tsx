import { useEffect, type ReactElement } from 'react';
import { useWorkspace } from '../workspace/store.ts';
import { choose } from './import-data.ts';
import { PasteDialog } from './PasteDialog.tsx';
import { useImport } from './store.ts';
import { TableDialog } from './TableDialog.tsx';
import './import.css';

export function ImportDialog(): ReactElement | undefined {
  const { table, isPasting } = useImport();
  const openCount = useWorkspace((state) => state.openCount);
  // A template that is dropped meanwhile has other fields.
  useEffect(() => void choose({ list: undefined, columns: undefined }), [openCount]);
  if (table) return <TableDialog key={table.request.id} table={table} />;
  return isPasting ? <PasteDialog /> : undefined;
}
