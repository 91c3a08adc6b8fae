class Post < ActiveRecord::Base
  CATEGORIES = %w[Guide News].freeze

  belongs_to :author
  validates :title, presence: true
  paginates_per 3

  scope :search, ->(text) { where("title LIKE ? ESCAPE '!'", "%#{sanitize_sql_like(text.to_s, "!")}%") }
end
