import { createRoot } from 'react-dom/client';
import { restAdapter, TreeAdmin } from 'tree-admin-kit';
import 'tree-admin-kit/styles.css';

const adapter = restAdapter({ url: '/api/industries', lazy: true });

createRoot(document.querySelector('main')!).render(
  <TreeAdmin adapter={adapter} aria-label="Industries" />,
);
