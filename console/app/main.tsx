import '@fontsource-variable/inter/wght.css';
import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import { setNonce } from 'get-nonce';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { serverMeta } from './serverMeta';
import './styles.css';
import { colours, theme } from './theme';

// The scroll lock behind dialogs writes a style element of its own.
setNonce(serverMeta.styleNonce);

const container = document.getElementById('console');
if (container) {
  createRoot(container).render(
    <MantineProvider theme={theme} cssVariablesResolver={colours} defaultColorScheme="auto" getStyleNonce={() => serverMeta.styleNonce}>
      <App />
    </MantineProvider>,
  );
}
