import type { ReactNode } from 'react';
import { signIn } from '../api/session.js';
import { Card } from '../ui/card.js';
import { Input } from '../ui/fields.js';
import { Form } from '../ui/form.js';
import { usePageTitle } from '../ui/page.js';
import logo from './logo.svg';

export function SignIn(): ReactNode {
  usePageTitle('Sign in');
  const hint = (
    <>
      The admin token was printed when Faultcast first started, unless <code>FAULTCAST_ADMIN_TOKEN</code> sets it.
    </>
  );
  return (
    <main className="sign-in">
      <h1 className="brand">
        <img src={logo} alt="" width={28} height={28} />
        Faultcast
      </h1>
      <Card>
        <Form submit="Sign in" onSubmit={(entered) => signIn(entered('token'))}>
          <Input
            label="Token"
            name="token"
            type="password"
            autoComplete="current-password"
            required
            autoFocus
            hint={hint}
          />
        </Form>
      </Card>
    </main>
  );
}
