/** Does on the demo's consent page what a person does in the browser. Resolves to where the server redirects. */
export async function answerConsent(url: string, username: string, button: 'allow' | 'deny' = 'allow') {
  const page = await fetch(url);
  if (!(await page.text()).includes(`name="${button}"`)) throw new Error(`No consent page: HTTP ${page.status}`);
  const answer = await fetch(url, {
    method: 'POST',
    body: new URLSearchParams({ username, password: 'demo', [button]: '' }),
    redirect: 'manual',
  });
  const location = answer.headers.get('location')!;
  // A denial points at port 80, which is nobody's server here.
  if (button === 'allow') await (await fetch(location)).text();
  return location;
}
