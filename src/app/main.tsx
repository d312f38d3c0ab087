import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import './ui/controls.css';
import './shell/layout.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { openLastUsed } from './projects/open.ts';
import { hasUnsavedWork, startWorker } from './workspace/sync.ts';

startWorker();
void openLastUsed();

addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork()) event.preventDefault();
});

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
