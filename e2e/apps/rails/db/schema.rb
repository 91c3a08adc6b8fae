ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  create_table :authors do |t|
    t.string :name
  end

  create_table :posts do |t|
    t.string :title
    t.string :category
    t.boolean :published
    t.references :author
    t.timestamps precision: 6
  end

  create_table :articles do |t|
    t.string :title
    t.string :category
    t.json :formats
    t.references :author
  end

  create_table :credits do |t|
    t.references :article
    t.references :author
  end

  create_table :tags do |t|
    t.string :name
  end

  create_table :taggings do |t|
    t.references :article
    t.references :tag
  end
end
