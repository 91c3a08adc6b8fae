class Author < ActiveRecord::Base
  has_many :posts
  paginates_per 3

  scope :search, ->(text) { where("name LIKE ? ESCAPE '!'", "%#{sanitize_sql_like(text.to_s, "!")}%") }
end
