import '@fontsource-variable/inter/wght.css';
import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { setNonce } from 'get-nonce';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { App } from './App';
import { serverMeta } from './serverMeta';
import './styles.css';
import { colours, theme } from './theme';
import { guardHistory, navigate } from './ui/navigation';
import { ignoreStrayDoubleClicks } from './ui/strayClicks';

// The scroll lock behind dialogs writes a style element of its own.
setNonce(serverMeta.styleNonce);
guardHistory();
ignoreStrayDoubleClicks();

const container = document.getElementById('console');
if (container) {
  createRoot(container).render(
    <MantineProvider theme={theme} cssVariablesResolver={colours} defaultColorScheme="auto" getStyleNonce={() => serverMeta.styleNonce}>
      <Router aroundNav={(_, to, options) => navigate(to, options)}>
        <App />
      </Router>
    </MantineProvider>,
  );
}
