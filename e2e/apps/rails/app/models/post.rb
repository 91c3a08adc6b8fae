class Post < ActiveRecord::Base
  CATEGORIES = %w[Guide News].freeze

  belongs_to :author
  validates :title, presence: true
  paginates_per 3

  scope :search, ->(text) { where("title LIKE ? ESCAPE '!'", "%#{sanitize_sql_like(text.to_s, "!")}%") }

  def self.ransackable_attributes(_ = nil) = %w[ title category published author_id ]

  def self.ransackable_associations(_ = nil) = []
end
