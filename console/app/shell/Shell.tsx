import { Anchor, Box, Burger, Button, Group, Menu, Text, useMantineColorScheme } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { sessionHandlers } from '../api/client';
import { ImpersonationBanner } from '../auth/Impersonation';
import { signOut } from '../auth/signOut';
import icon from '../icon.svg';
import { optionsOf } from '../labels';
import { useSite, useViewer, ViewerContext } from '../session';
import { ScopeContext, useScopeOf } from '../tenants/scope';
import { confirmLeaving } from '../ui/leaveGuard';
import { ErrorBoundary } from '../ui/states';
import { runWithToast } from '../ui/toasts';
import { Dialogs } from './Dialogs';
import { useLiveChanges } from './live';
import { Navigation } from './Navigation';
import { Pages } from './Pages';
import { promptReauthentication } from './Reauthenticate';
import { SecondFactorSetup } from './SecondFactorSetup';

sessionHandlers.onReauthRequired = promptReauthentication;

const schemes = { auto: 'As the system', light: 'Light', dark: 'Dark' };

/** Everything behind the sign-in. */
export default function Shell() {
  const viewer = useViewer();
  const scope = useScopeOf(viewer);
  return (
    <ScopeContext value={scope}>
      <ViewerContext value={scope.administersHere ? viewer : { ...viewer, areas: [] }}>
        {viewer.mustSetUpSecondFactor ? <SecondFactorSetup /> : <Layout />}
        <Dialogs />
      </ViewerContext>
    </ScopeContext>
  );
}

function Layout() {
  const [menuOpen, setMenuOpen] = useState(false);
  // Switching tabs does not count as a page change.
  const page = useLocation()[0].split('/').slice(0, 3).join('/');
  const main = useRef<HTMLElement>(null);
  const previousPage = useRef(page);
  useLiveChanges();
  useEffect(() => {
    if (previousPage.current === page) return;
    previousPage.current = page;
    scrollTo(0, 0);
    if (!document.querySelector('[role=dialog]')) main.current?.focus({ preventScroll: true });
  }, [page]);

  return (
    <>
      <header className="top">
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <ImpersonationBanner />
        <Group h="3.5rem" px="md" gap="xs" wrap="nowrap">
          <Burger
            hiddenFrom="md"
            size="sm"
            opened={menuOpen}
            aria-label="Menu"
            aria-expanded={menuOpen}
            onClick={() => setMenuOpen(!menuOpen)}
          />
          <Anchor component={Link} href="/" c="inherit" underline="never" display="flex" miw={0} style={{ alignItems: 'center', gap: 8 }}>
            <img src={icon} alt="" width={28} height={28} />
            <Text component="span" fw={650} truncate>
              {useSite().siteName}
            </Text>
          </Anchor>
          <UserMenu />
        </Group>
      </header>
      <div className="frame">
        <Box className="side" data-open={menuOpen || undefined}>
          <Navigation onNavigate={() => setMenuOpen(false)} />
        </Box>
        <main id="content" className="content" tabIndex={-1} ref={main}>
          <ErrorBoundary key={page}>
            <Pages />
          </ErrorBoundary>
        </main>
      </div>
    </>
  );
}

function UserMenu() {
  const { user } = useViewer();
  const { colorScheme, setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  return (
    <Menu width={220}>
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          c="inherit"
          ml="auto"
          maw="45vw"
          px="xs"
          rightSection={<IconChevronDown size={16} aria-hidden />}
        >
          <Text component="span" inherit truncate lh={1.5}>
            {user.displayName}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} href="/account">
          My account
        </Menu.Item>
        <Menu.Item component="a" href="/explorer/">
          GraphQL explorer
        </Menu.Item>
        <Menu.Divider />
        <Menu.Label>Colours</Menu.Label>
        <Menu.RadioGroup value={colorScheme} onChange={(scheme) => setColorScheme(scheme as typeof colorScheme)}>
          {optionsOf(schemes).map(({ value, label }) => (
            <Menu.RadioItem key={value} value={value}>
              {label}
            </Menu.RadioItem>
          ))}
        </Menu.RadioGroup>
        <Menu.Divider />
        <Menu.Item onClick={() => confirmLeaving(() => void runWithToast(signOut))}>Sign out</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
