import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { startServer } from "../../support/process.js";

const README = readFileSync("README.md", "utf8");
const [[ADD, INSTALL], SCAFFOLDS] = [...README.matchAll(/```sh\n(.*?)\n```/gs)].map(([, code]) =>
  code.split("\n"),
);

/** For each place that a comment in the README names, the text that is there and what is left of it. */
const PLACES = {
  "inside the class": [/^end$/m, (code) => `${code}end`],
  "in place of index": [/ {2}def index\n.*?\n {2}end\n/s, (code) => code],
  'in place of <div id="posts"> and its content': [/^( *)<div id="posts".*?^\1<\/div>\n/ms, (code) => code],
  "after <body>": [/<body.*>\n/, (code, old) => old + code],
  "inside the block": [/^end$/m, (code) => `${code}end`],
  "a new file": [/^$/, (code) => code],
  "in place of the text field for author_id": [/<%= form.text_field :author_id.*\n/, (code) => code],
};

const POLICY = `
Rails.application.configure do
  config.content_security_policy do |policy|
    policy.default_src :none
    policy.connect_src :self
    policy.img_src :self
    policy.script_src :self
    policy.style_src :self
  end
  config.content_security_policy_nonce_generator = ->(_) { SecureRandom.base64(16) }
  config.content_security_policy_nonce_directives = %w[ script-src style-src ]
end`;

/** An app from `rails new` in a temporary folder, in which the README is followed. */
export class NewApp {
  #folder = mkdtempSync(join(tmpdir(), "live-search-rails-"));
  #root = join(this.#folder, "blog");
  // C extensions compile much sooner without optimisation.
  #env = { MAKEFLAGS: "-j2 optflags=-O0 debugflags=" };

  create(version, flags) {
    if (spawnSync("gem", ["list", "--installed", "--exact", "rails", "--version", version]).status !== 0)
      this.run(`gem install rails --version ${version} --no-document --conservative`, this.#folder);
    // The app stays on this version, and takes the gems that are installed already.
    const template = `gsub_file "Gemfile", /^gem "rails".*/, 'gem "rails", "${version}"'
      run "bundle install --prefer-local --quiet"`;
    writeFileSync(join(this.#folder, "template.rb"), template);
    this.run(`rails _${version}_ new blog --skip-git --template template.rb ${flags}`, this.#folder);
    // Rails adds these with Yarn, which the machine may lack.
    if (flags.includes("esbuild")) this.run("npm install esbuild @hotwired/stimulus @hotwired/turbo-rails");
  }

  /** The working tree is committed to a repository of its own, so that uncommitted changes are tested too. */
  addFromGit() {
    const repository = join(this.#folder, "repository");
    cpSync("rails", join(repository, "rails"), { recursive: true });
    this.run(
      "git init -q && git add . && git -c user.name=Test -c user.email=test@example.com commit -qm Test",
      repository,
    );
    this.run(ADD.replace("URL_OF_THIS_REPOSITORY", pathToFileURL(repository).href));
  }

  addFromGemFile() {
    const [file, gems] = ["kit.gem", "gems"].map((name) => join(this.#folder, name));
    this.run(
      `gem build --output ${file} && gem install ${file} --local --ignore-dependencies --install-dir ${gems}`,
      "rails",
    );
    // The delimiter at the end keeps the usual places.
    this.#env.GEM_PATH = gems + delimiter;
    this.edit("Gemfile", /$/, () => '\ngem "hotwire_live_search"\n');
    this.run("bundle install --local");
  }

  install(suffix = "") {
    return this.run(INSTALL + suffix);
  }

  followReadme() {
    for (const command of SCAFFOLDS) this.run(command);
    for (const [, file, place, code] of README.matchAll(
      /```\w+\n(?:<%)?# ((?:app|config)\/\S+), (.*?)(?: %>)?\n(.*?)```/gs,
    )) {
      const [pattern, write] = PLACES[place];
      this.edit(file, pattern, (old) => write(code, old));
    }
  }

  /** Starts it in production, with precompiled assets, a strict policy, a `locale` parameter and a few records. */
  startInProduction() {
    writeFileSync(join(this.#root, "config/initializers/content_security_policy.rb"), POLICY);
    this.edit(
      "config/environments/production.rb",
      /^end$/m,
      () => "config.force_ssl = config.assume_ssl = false\nconfig.i18n.available_locales = %i[ en pl ]\nend",
    );
    this.edit(
      "app/controllers/application_controller.rb",
      /^end$/m,
      () => "around_action { |_, action| I18n.with_locale(params[:locale] || :en, &action) }\nend",
    );
    // The scaffolds' own inline styles would break the policy.
    for (const view of readdirSync(join(this.#root, "app/views/posts")))
      this.edit(`app/views/posts/${view}`, /.*/s, (text) =>
        text.replace(/ style="[^"]*"|, style: "[^"]*"/g, ""),
      );
    // This page has none of the kit's markup.
    this.edit("config/routes.rb", /^end$/m, () => 'get "about", to: "posts#about"\nend');
    this.edit("app/views/posts/about.html.erb", /^$/, () => "<h1>About</h1>");
    this.edit(
      "app/views/layouts/application.html.erb",
      /modal: true/,
      (old) => `${old} unless action_name == "about"`,
    );
    this.edit(
      "db/seeds.rb",
      /$/,
      () => `
      ada, = [ "Ada Lovelace", "Grace Hopper" ].map { |name| Author.create!(name:) }
      [ "Turbo Drive", "Turbo Frames", "100% Stimulus" ].each { |title| Post.create!(title:, author: ada) }`,
    );
    Object.assign(this.#env, {
      RAILS_ENV: "production",
      SECRET_KEY_BASE: "only for tests",
      DATABASE_URL: "sqlite3:storage/production.sqlite3",
    });
    this.run("bin/rails assets:precompile db:prepare");
    return startServer(
      "bundle",
      ["exec", "puma", "--config", "-", "--environment", "production", "--bind", "tcp://127.0.0.1:0"],
      { cwd: this.#root, env: this.#env },
    );
  }

  edit(file, pattern, write) {
    const text = readFileSync(join(this.#root, file), { encoding: "utf8", flag: "a+" });
    if (!pattern.test(text)) throw new Error(`${file} has no ${pattern}`);
    writeFileSync(join(this.#root, file), text.replace(pattern, write));
  }

  run(command, cwd = this.#root) {
    const env = { ...process.env, ...this.#env };
    const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
    if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  remove() {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
