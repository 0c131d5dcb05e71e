import type { ReactNode } from 'react';
import type { Release, ReleaseEdit, ReleaseState } from '../api/types.js';
import { Check, Field, Input, Select, type Choice } from '../ui/fields.js';
import type { Entered } from '../ui/form.js';

const STATES: Record<ReleaseState, string> = { planned: 'Planned', shipped: 'Shipped', archived: 'Archived' };
const BY_DATE: Choice = ['', 'As its date implies'];

type Shipping = Pick<Release, 'releaseDate' | 'state'>;

/** A state that is left alone is not sent, so that a past date can still mark the release as shipped. */
export function shippingEntered(entered: Entered, release?: Shipping): ReleaseEdit {
  const state = entered('state') as ReleaseState | '';
  return {
    releaseDate: entered('releaseDate') || (release ? null : undefined),
    state: state === '' || state === release?.state ? undefined : state,
  };
}

/** Without a release, the fields of a new one. The keys refill a field when the service has changed its value. */
export function ShippingFields({ release }: { release?: Shipping }): ReactNode {
  return (
    <div className="fields">
      <Input
        key={release?.releaseDate}
        label="Release date"
        name="releaseDate"
        type="date"
        defaultValue={release?.releaseDate ?? ''}
        hint="When it shipped, or is planned to. Left empty, it is the date of its version."
      />
      <Field label="State" hint="An archived release is kept off the overview, and no longer refitted daily.">
        <Select
          key={release?.state}
          name="state"
          choices={[...(release ? [] : [BY_DATE]), ...Object.entries(STATES)]}
          defaultValue={release?.state ?? ''}
        />
      </Field>
    </div>
  );
}

export function CampaignField({ checked }: { checked?: boolean }): ReactNode {
  return (
    <div>
      <Check name="campaign" defaultChecked={checked} label="Test campaign" />
      <p className="muted small">
        The same code is under steady test, so the forecast is of what that testing would still find.
      </p>
    </div>
  );
}
