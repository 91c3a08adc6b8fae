class Article < ActiveRecord::Base
  belongs_to :author
  has_many :credits
  has_many :taggings
  has_many :tags, through: :taggings
  accepts_nested_attributes_for :credits
  validates :title, :category, presence: true

  attribute :formats, default: -> { [] }
  normalizes :formats, with: :compact_blank.to_proc

  attribute :new_tag_names, default: -> { [] }
  after_save { new_tag_names.each { |name| self.tags |= [ Tag.find_or_create_by!(name: name) ] } }
end
