import { create } from 'zustand';

export const useBatchDialog = create<{ isOpen: boolean }>(() => ({ isOpen: false }));
