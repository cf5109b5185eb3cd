# Hosts of static files, by what their addresses end in. None of them reads .htaccess.
# The limits are those of their free plans. hosting.py measures a site under the same names.
GitHub Pages: {domain: .github.io, MB: 1000, MiB in one file: 100}
GitLab Pages: {domain: .gitlab.io, files: 200000, MB: 1000}
Cloudflare Pages: {domain: .pages.dev, files: 20000, MiB in one file: 25}
Netlify: {domain: .netlify.app, files in one folder: 54000}
Codeberg Pages: {domain: .codeberg.page}
Vercel: {domain: .vercel.app}
