import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './ui/tokens.css';
import './ui/controls.css';
import './shell/layout.css';
import './projects/projects.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { workOffline } from './offline/offline.ts';
import { startProjects } from './projects/start.ts';
import { hasUnsavedWork, startWorker } from './workspace/sync.ts';

startWorker();
startProjects();
workOffline();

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
