import type { Locks } from '../storage/locks';
import type { OAuthTarget, Tokens } from '../studip/oauth';
import type { SignIn } from '../studip/sign-in';
import type { Secrets } from './secrets';

const EARLY_MS = 60_000;

function bearer(tokens: Tokens): string {
  return `Bearer ${tokens.access}`;
}

/** A refresh ends the old tokens at once. So it runs under a lock that app and command share, and stores before use. */
export class TokenSignIn implements SignIn {
  private tokens: Tokens | null = null;
  /** Tokens that the disk would not take. They are the only valid ones, so storing them is tried again. */
  private unsaved: Tokens | null = null;

  constructor(
    private readonly target: OAuthTarget,
    private readonly secrets: Secrets,
    private readonly locks: Locks,
    private readonly lockName: string,
  ) {}

  async header(): Promise<string> {
    this.tokens ??= await this.secrets.tokens();
    if (this.unsaved || this.tokens.expiresAt - EARLY_MS < Date.now()) await this.renew(bearer(this.tokens));
    return bearer(this.tokens);
  }

  renew(refused: string): Promise<boolean> {
    return this.locks.with(this.lockName, this.target.timing.deadlineMs * 2, async () => {
      let tokens = this.unsaved ?? (await this.secrets.tokens());
      if (bearer(tokens) === refused || tokens.expiresAt - EARLY_MS < Date.now()) {
        // Writing first shows a full disk while the old tokens still work.
        await this.secrets.setTokens(tokens);
        const { refreshTokens } = await import('../studip/oauth');
        tokens = this.unsaved = await refreshTokens(this.target, tokens.refresh);
      }
      if (this.unsaved) await this.secrets.setTokens(tokens);
      this.unsaved = null;
      this.tokens = tokens;
      return true;
    });
  }
}
