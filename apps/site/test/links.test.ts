import { expect, it } from 'vitest';
import { userFolder } from '../../cli/test/command';
import { brokenLinks } from '../src/links';

it('finds a missing file, picture or anchor, and a link out of the site, and nothing else', () => {
  const good = ['a%20b/page.html#here', 'a%20b/page.html', './', '#top', 'https://example.org/x'];
  const bad = ['gone.html', 'a%20b/page.html#there', 'a%20b/', '../outside.html', '/index.html'];
  const { path } = userFolder({
    'site/index.html': `<h1 id="top">${[...good, ...bad].map((link) => `<a class="x" href="${link}">`).join('')}`,
    'site/a b/page.html':
      '<h2 id="here"></h2><img src="../gone.png"><code>&lt;a href="text"&gt;</code>',
    'outside.html': '',
  });
  expect(brokenLinks(path('site')).sort()).toEqual(
    ['a b/page.html: ../gone.png', ...bad.map((link) => `index.html: ${link}`)].sort(),
  );
});
