Rails.application.routes.draw do
  resources :posts, except: %i[new create]
  resources :authors, only: %i[index show] do
    get "page/:page", action: :index, on: :collection
  end
  resources(:articles, only: %i[new create show edit update]) { get :kinds, on: :collection }
  get "options/slow"
  get "options/authors", to: "options#authors", as: :author_options
  resource :search, only: %i[show new]
  resource :catalog, only: :show
  resource :copy, only: :show

  post "fixtures", to: "fixtures#create"
  patch "fixtures/:id", to: "fixtures#update"
  delete "fixtures/:id", to: "fixtures#destroy"
end
