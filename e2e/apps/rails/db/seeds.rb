[ Tagging, Tag, Credit, Article, Post, Author ].each(&:delete_all)

{ 3 => "Hotwire", 7 => "Ruby" }.each { |id, name| Tag.create!(id: id, name: name) }

%w[Ada Alan Barbara Edsger Grace Ken Linus Margaret Radia Sandi Yukihiro].each.with_index(1) do |name, id|
  Author.create!(id: id, name: name)
end

[
  [ "Turbo Drive", "Guide", true, 1 ],
  [ "Stimulus values", "Guide", true, 2 ],
  [ "Turbo Frames", "Guide", false, 1 ],
  [ "Rails & <friends>", "News", true, 3 ],
  [ "Turbo Streams", "Guide", true, 2 ],
  [ "Turbo 8", "News", true, 1 ],
  [ "Stimulus 3", "News", false, 3 ],
  [ "Turbo Native", "News", false, 1 ]
].each.with_index(1) do |(title, category, published, author_id), id|
  Post.create!(id: id, title: title, category: category, published: published, author_id: author_id)
end
