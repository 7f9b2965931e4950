import { createRoot, hydrateRoot } from 'react-dom/client';
import 'tree-admin-kit/styles.css';
import { App } from './app.js';

const root = document.getElementById('root')!;
if (root.hasChildNodes()) hydrateRoot(root, <App prefetched />);
else createRoot(root).render(<App />);
